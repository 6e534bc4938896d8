// The entry point ccb-lcd/chips.
export { lc75813 } from './lc75813.js';
export { lc75823, lc75823 as pt6523, lc75823 as sc75823 } from './lc75823.js';
export { lc75824, lc75824 as pt6524 } from './lc75824.js';
export { lc75826 } from './lc75826.js';
export { lc75834 } from './lc75834.js';
export { lc75836 } from './lc75836.js';
export { lc75839 } from './lc75839.js';
export { lc75844 } from './lc75844.js';
export { lc75847 } from './lc75847.js';
export { lc75850 } from './lc75850.js';
export { lc75853 } from './lc75853.js';
export { lc75854 } from './lc75854.js';
export { lc75874 } from './lc75874.js';
export { lc75879 } from './lc75879.js';
export { lc75883 } from './lc75883.js';
