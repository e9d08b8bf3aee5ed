// A worker makes too little other garbage to be collected soon, so its large arrays would linger by the hundred megabytes.

/** Those of the typed arrays in an object, and in the objects within it. Lists are passed over. */
export const buffersIn = (value: unknown): ArrayBufferLike[] => {
    if (ArrayBuffer.isView(value)) {
        return [value.buffer]
    }
    return value && typeof value === 'object' && !Array.isArray(value)
        ? Object.values(value).flatMap(buffersIn)
        : []
}

// Browsers from before 2024 lack it, and are left to collect the arrays themselves.
type Transferring = ArrayBufferLike & { transfer?: (length: number) => unknown }

/** Empties those arrays, which nothing may read again. */
export const freeArraysIn = (...values: unknown[]): void => {
    for (const buffer of new Set<Transferring>(values.flatMap(buffersIn))) {
        buffer.transfer?.(0)
    }
}
