/**
 * Coverage = 100 × count / denominator. It is never capped.
 * @example 70,000 fourth visits among 105,263 pregnancies are 66.5%.
 */
export const coveragePercent = (count: number, denominator: number): number =>
    (100 * count) / denominator
