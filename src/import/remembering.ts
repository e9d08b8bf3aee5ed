/** A table repeats its few names thousands of times, and each is costly to read. */
export const remembering = <Result>(
    read: (text: string) => Result
): ((text: string) => Result) => {
    const known = new Map<string, Result>()
    return (text) => {
        if (!known.has(text)) {
            known.set(text, read(text))
        }
        return known.get(text) as Result
    }
}
