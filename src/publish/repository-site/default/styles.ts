import listing from '../../../render/styles/listing.css?inline';
import step from '../../../render/styles/step.css?inline';
import syntax from '../../../render/styles/syntax.css?inline';
import theme from '../../../render/styles/theme.css?inline';
import site from './site.css?inline';

export const STYLES = [theme, step, listing, syntax, site].join('\n');
