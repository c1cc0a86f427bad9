import t from 'tap';
import { testSanitized } from '../support/sanitized.js';

testSanitized(t, 0);
