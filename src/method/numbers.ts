// Inside the method "no value" is NaN, which fits a typed array. What it hands out says null.

export const orNull = (value: number): number | null =>
    Number.isFinite(value) ? value : null

export const blanks = (length: number): Float64Array =>
    new Float64Array(length).fill(NaN)

/** A sum in which a missing term is left out. Missing only when both are. */
export const plus = (a: number, b: number): number =>
    Number.isNaN(a) ? b : Number.isNaN(b) ? a : a + b

export const sum = (values: number[]): number => {
    // `reduce` would put every partial sum on the heap.
    let total = 0
    for (let i = 0; i < values.length; i++) {
        total += values[i]
    }
    return total
}

/** NaN when there are no values. */
export const mean = (values: number[]): number => sum(values) / values.length

/** The sample standard deviation. NaN for fewer than two values. */
export const standardDeviation = (values: number[]): number => {
    const centre = mean(values)
    return values.length < 2
        ? NaN
        : Math.sqrt(
              sum(values.map((value) => (value - centre) ** 2)) /
                  (values.length - 1)
          )
}

/** Keeps rounding error from tipping a value over a threshold that it sits on. */
export const TOLERANCE = 1e-9
