import * as dom from '@testing-library/dom';
import * as matchers from '@testing-library/jest-dom/matchers';
import * as userEvent from '@testing-library/user-event';

// Jasmine's has no `extend`.
Reflect.get(globalThis, 'expect').extend?.({ ...matchers });

export default {
  modules: {
    '@testing-library/dom': dom,
    '@testing-library/jest-dom/matchers': matchers,
    '@testing-library/user-event': userEvent,
  },
};
