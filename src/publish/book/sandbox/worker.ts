import '../../../base/older-browsers.ts';
import { offerTasks } from './offer-tasks.ts';

offerTasks();
