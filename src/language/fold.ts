/** Lower case without accents or apostrophes, words parted by one space: "Murang'a  County" gives "muranga county". */
export const fold = (text: string): string =>
    text
        .normalize('NFKD')
        .replace(/[\p{M}'’`´]/gu, '')
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, ' ')
        .trim()
