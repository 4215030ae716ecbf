export const LIMITS = { bytes: 64 * 1024 * 1024, levels: 256, elements: 1_000_000 } as const;

export const TOO_LARGE = 'larger than the limit of 64 MB';
export const TOO_DEEP = 'nested deeper than the limit of 256 levels';
export const TOO_MANY = 'more than the limit of 1,000,000 elements';
