// Quickselect, because cleaning takes several medians for each of over 100,000 series. It swaps
// without branching: the order of counts is noise, which a processor keeps guessing wrong.

/** The median of the first `length` values, which it reorders. NaN when there are none. */
export const medianInPlace = (values: Float64Array, length: number): number => {
    if (length === 0) {
        return NaN
    }
    const middle = length >> 1
    let left = 0
    let right = length
    while (left <= middle && right - left > 1) {
        const pivot = values[(left + right) >> 1]
        let split = left
        for (let i = left; i < right; i++) {
            const value = values[i]
            values[i] = values[split]
            values[split] = value
            split += Number(value < pivot)
        }
        // Nothing was smaller, so the values equal to the pivot come first.
        const isLeast = split === left
        for (let i = left; isLeast && i < right; i++) {
            const value = values[i]
            values[i] = values[split]
            values[split] = value
            split += Number(!(value > pivot))
        }
        if (isLeast || split <= middle) {
            left = split
        } else {
            right = split
        }
    }
    if (length % 2 === 1) {
        return values[middle]
    }
    let below = values[0]
    for (let i = 1; i < middle; i++) {
        below = values[i] > below ? values[i] : below
    }
    return (below + values[middle]) / 2
}

// Making a typed array takes far longer than the median of a few values, and a forecast takes several in every unit.
const few = new Float64Array(64)

/** NaN when there are no values. */
export const median = (values: number[]): number => {
    const copy =
        values.length <= few.length ? few : new Float64Array(values.length)
    for (let i = 0; i < values.length; i++) {
        copy[i] = values[i]
    }
    return medianInPlace(copy, values.length)
}
