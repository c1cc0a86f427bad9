import t from 'tap';
import { testModulesIn } from '../support/modules.js';

testModulesIn(t, 'migration');
