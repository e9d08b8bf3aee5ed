export interface Message {
    headline: string
    detail: string
}

/** The sentences that there are, as one text. */
export const joined = (
    ...sentences: (string | false | null | undefined)[]
): string => sentences.filter(Boolean).join(' ')
