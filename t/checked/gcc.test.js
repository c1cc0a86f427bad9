import t from 'tap';
import { testCompilers } from '../support/compilers.js';

testCompilers(t, ['gcc', 'g++'], 'build-essential');
