// Numbers and dates in the user's language. Rounding happens here and nowhere else.
import type { Limits } from '../method/assumptions'
import { i18n, language, wordsLanguage } from './i18n'

export const NO_VALUE = '–'

const formats = new Map<string, Intl.NumberFormat>()

const format = (
    value: number | null | undefined,
    options: Intl.NumberFormatOptions
): string => {
    if (typeof value !== 'number' || !Number.isFinite(value)) {
        return NO_VALUE
    }
    const key = language() + JSON.stringify(options)
    const known = formats.get(key) ?? new Intl.NumberFormat(language(), options)
    formats.set(key, known)
    // What rounds to zero has no sign.
    return known.format(
        value <= 0 && known.format(Math.abs(value)) === known.format(0)
            ? 0
            : value
    )
}

const digits = (decimals: number): Intl.NumberFormatOptions => ({
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
})

export const formatNumber = (
    value: number | null | undefined,
    decimals = 0
): string => format(value, digits(decimals))

/** For assumptions, which are shown as they were typed: 0.015, not 0.0150. */
export const formatExact = (value: number | null | undefined): string =>
    format(value, { maximumFractionDigits: 6 })

/** 86.4 gives "86.4%". */
export const formatPercent = (
    percent: number | null | undefined,
    decimals = 1
): string =>
    format(typeof percent === 'number' ? percent / 100 : null, {
        style: 'percent',
        ...digits(decimals),
    })

export const formatSigned = (
    value: number | null | undefined,
    decimals = 1
): string => format(value, { signDisplay: 'exceptZero', ...digits(decimals) })

/** Percentage points, without the word. */
export const formatPoints = (points: number | null): string =>
    formatNumber(points, 1)

/** 1.25 gives "+1.3%". */
export const formatSignedPercent = (percent: number | null): string =>
    format(percent === null ? null : percent / 100, {
        style: 'percent',
        signDisplay: 'exceptZero',
        ...digits(1),
    })

export const formatLimits = (
    limits: Limits | null | undefined,
    decimals = 1
): string =>
    limits
        ? i18n.t('{{low}} to {{high}}', {
              low: formatNumber(limits.low, decimals),
              high: formatNumber(limits.high, decimals),
          })
        : NO_VALUE

export const formatList = (items: string[]): string =>
    new Intl.ListFormat(wordsLanguage()).format(items)

/** Takes `2026-03-25`, or a timestamp that starts so, and shows that day whatever the time zone. */
export const formatDate = (iso: string | null | undefined): string => {
    const day = new Date(`${iso?.slice(0, 10)}T00:00:00Z`)
    return Number.isNaN(day.getTime())
        ? NO_VALUE
        : new Intl.DateTimeFormat(wordsLanguage(), {
              dateStyle: 'long',
              timeZone: 'UTC',
          }).format(day)
}
