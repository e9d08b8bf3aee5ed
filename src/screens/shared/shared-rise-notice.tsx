import { Button, NoticeBox } from '@dhis2/ui'
import { useMemo } from 'react'
import { unitsName } from '../../language/counted'
import { formatList } from '../../language/format'
import { i18n } from '../../language/i18n'
import { indicatorName } from '../../language/names'
import { findSharedRises } from '../../method/cleaning/cautious/shared-rises'
import { isAnchor } from '../../method/ids'
import { useResults } from '../../state/results'
import { useStored } from '../../state/stored'
import { Row, Stack } from '../../ui/layout'

/** Until the settings keep a campaign, cleaning takes it out of the figures, so every screen says so. */
export const SharedRiseNotice = ({
    indicator,
}: {
    indicator: string | null
}) => {
    const { dataset, settings, periods } = useResults()
    const stored = useStored()
    const { indicators, cleaning } = settings
    const found = useMemo(
        () =>
            cleaning.enabled
                ? findSharedRises(
                      dataset,
                      {
                          indicators: indicators.filter(
                              ({ id }) => id === indicator || isAnchor(id)
                          ),
                          cleaning,
                      },
                      { topOnly: true }
                  )
                : [],
        [dataset, indicators, cleaning, indicator]
    )
    const keep = () => {
        const latest = stored.settings ?? settings
        const sharedRises = [...cleaning.sharedRises, ...found]
        stored.tryOut({
            ...latest,
            cleaning: { ...latest.cleaning, sharedRises },
        })
    }
    const months = found.map(
        (one) =>
            `${periods.monthLabel(one.year, one.month)} (${indicatorName(one.indicator, indicators)})`
    )
    return (
        found.length > 0 && (
            <NoticeBox
                warning
                title={i18n.t('Months in which most {{level}} rose', {
                    level: unitsName(),
                })}
            >
                <Stack tight>
                    {i18n.t(
                        'Most {{level}} rose together in {{months}}, as in a campaign. Cleaning replaces these spikes until they are kept and the settings are saved.',
                        { level: unitsName(), months: formatList(months) }
                    )}
                    <Row>
                        <Button small onClick={keep}>
                            {i18n.t('Keep as real')}
                        </Button>
                    </Row>
                </Stack>
            </NoticeBox>
        )
    )
}
