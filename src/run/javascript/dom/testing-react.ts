import * as react from '@testing-library/react';

export default { modules: { '@testing-library/react': react } };
