// A chart is laid out before any browser measures its text, so widths are estimated, on the wide side.

export const FONT_SIZE = 12

const ems = (letter: string): number => {
    if (/[ijltfrI.,;'’|()\s]/.test(letter)) {
        return 0.32
    }
    if (/[mwMW%…—\u1200-\u139f\u2e80-\uffff]/.test(letter)) {
        return 0.95
    }
    return /\p{Lu}/u.test(letter) ? 0.72 : 0.57
}

export const textWidth = (text: string, size = FONT_SIZE): number =>
    size * [...text].reduce((total, letter) => total + ems(letter), 0)

export const widestText = (texts: string[], size = FONT_SIZE): number =>
    Math.ceil(Math.max(0, ...texts.map((text) => textWidth(text, size))))

/** Cuts from the middle, since long names often differ only at their end. */
export const shorten = (
    text: string,
    width: number,
    size = FONT_SIZE
): string => {
    const letters = [...text]
    let short = text
    for (
        let kept = Math.min(letters.length - 1, Math.floor(width / 3));
        kept >= 0 && textWidth(short, size) > width;
        kept--
    ) {
        const tail = Math.floor(kept / 3)
        short = [
            ...letters.slice(0, kept - tail),
            '…',
            ...letters.slice(letters.length - tail),
        ].join('')
    }
    return short
}

export const wrapText = (
    text: string,
    width: number,
    size = FONT_SIZE
): string[] => {
    const lines: string[] = []
    for (const word of text.split(' ')) {
        const longer = `${lines.at(-1)} ${word}`
        if (lines.length > 0 && textWidth(longer, size) <= width) {
            lines[lines.length - 1] = longer
        } else {
            lines.push(shorten(word, width, size))
        }
    }
    return lines
}
