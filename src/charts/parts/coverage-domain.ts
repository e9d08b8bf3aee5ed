const USUAL_CEILING = 160

/**
 * An axis in tens that holds 100% and every figure but the extreme ones, which would squash the
 * rest. `extras` are limits and marks: they widen it, but do not decide what is extreme.
 */
export const coverageDomain = (
    values: number[],
    extras: number[] = []
): [number, number] => {
    const sorted = [...values].sort((a, b) => a - b)
    const typical = sorted[Math.floor((sorted.length - 1) / 2)] ?? 0
    const ceiling = Math.max(USUAL_CEILING, Math.min(1.5 * typical, 500))
    const shown = [...values, ...extras].filter((value) => value <= ceiling)
    const high = Math.max(100, ...shown)
    return [
        Math.max(0, 10 * Math.floor((Math.min(80, ...shown) - 1) / 10)),
        10 * Math.ceil((high + 1) / 10),
    ]
}
