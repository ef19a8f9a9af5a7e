import * as chai from 'chai';

// The default of 40 hides the very part of two values that differs.
chai.config.truncateThreshold = 400;

export default { modules: { chai } };
