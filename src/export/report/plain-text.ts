/** A control character or half a surrogate pair would make an Office file unreadable. Line breaks stay. */
export const plainText = (text: string): string =>
    text
        .replace(/\r\n?/g, '\n')
        .replace(/(?!\n)[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
