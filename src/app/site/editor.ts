// The code editor of an exported site, which only a learner who writes code loads.
import { SITE_FILES } from '../../publish/site/format.ts';
import { colourCode, mountCodeEditor, outlineCode, readStatements } from '../ui/code-editor.ts';

declare const treeringData: (path: string, value: unknown) => void;

treeringData(SITE_FILES.editor, { colourCode, mountCodeEditor, outlineCode, readStatements });
