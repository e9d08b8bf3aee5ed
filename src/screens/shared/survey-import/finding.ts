import type { Preview } from '../../../import/surveys/preview'
import { formatList, formatNumber } from '../../../language/format'
import { i18n } from '../../../language/i18n'

type Wording = (values: Record<string, string>) => string

const counted = (count: number, one: string, many: Wording): string[] =>
    count === 0 ? [] : [count === 1 ? one : many({ n: formatNumber(count) })]

const contents = ({ surveys, rateOverrides, unEstimates, wuenic }: Preview) => [
    ...counted(
        surveys.reduce((sum, { values }) => sum + values.length, 0),
        i18n.t('1 survey value'),
        (n) => i18n.t('{{n}} survey values', n)
    ),
    ...counted(rateOverrides.length, i18n.t('1 mortality rate'), (n) =>
        i18n.t('{{n}} mortality rates', n)
    ),
    ...counted(unEstimates.length, i18n.t('UN estimates for 1 year'), (n) =>
        i18n.t('UN estimates for {{n}} years', n)
    ),
    ...(wuenic.length > 0
        ? [
              i18n.t('{{count}} WUENIC estimate', {
                  count: wuenic.length,
                  defaultValue_plural: '{{count}} WUENIC estimates',
              }),
          ]
        : []),
]

/** What would be imported and what would not, in a few short sentences. */
export const importFinding = (preview: Preview): string => {
    const { errors, areas, indicators } = preview
    const matched = areas.filter(({ orgUnitIds }) => orgUnitIds).length
    const unmatched = indicators.filter(({ measure }) => !measure).length
    return [
        errors.length > 0
            ? i18n.t('This table cannot be imported yet.')
            : i18n.t('Ready to import {{contents}}.', {
                  contents: formatList(contents(preview)),
              }),
        ...(matched === areas.length
            ? counted(matched, '', (n) =>
                  i18n.t('All {{n}} areas are matched.', n)
              )
            : counted(
                  areas.length - matched,
                  i18n.t('1 area is not matched and will be left out.'),
                  (n) =>
                      i18n.t(
                          '{{n}} areas are not matched and will be left out.',
                          n
                      )
              )),
        ...counted(
            unmatched,
            i18n.t('1 indicator is not matched and will be left out.'),
            (n) =>
                i18n.t(
                    '{{n}} indicators are not matched and will be left out.',
                    n
                )
        ),
    ]
        .filter(Boolean)
        .join(' ')
}
