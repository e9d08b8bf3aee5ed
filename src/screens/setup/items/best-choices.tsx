// The three likeliest ways to count a target, each with the figures that speak for or against it.
import { Button } from '@dhis2/ui'
import { useCallback } from 'react'
import { loadCountedLevels } from '../../../dhis2/metadata/look-ups'
import { formatNumber, formatPercent, NO_VALUE } from '../../../language/format'
import { i18n } from '../../../language/i18n'
import { indicatorName } from '../../../language/names'
import { MONTHS_IN_YEAR } from '../../../method/dataset'
import { idsOf, type Choice } from '../../../settings/propose/choices'
import { totalOver } from '../../../settings/propose/evidence'
import { formatRatio } from '../../../settings/propose/mismatches'
import type { Target } from '../../../settings/propose/names/senses'
import type { RankedChoice } from '../../../settings/propose/rank-choices'
import type { NamedItem } from '../../../settings/schema'
import { useSession } from '../../../state/session'
import { ErrorNotice } from '../../../ui/error-notice'
import { Loading } from '../../../ui/loading'
import { Table, type Column } from '../../../ui/table'
import { useAsync } from '../../../ui/use-async'
import { useDraft } from '../draft'
import { Warning } from '../parts/warning'
import styles from '../setup.module.css'
import { yearsText } from './item-years'
import { loadNamedChoices, loadRanking } from './load-choices'

const SHOWN = 3

const noteOn = ({ kind, share }: RankedChoice): string | null => {
    if (kind === 'infants' && share !== undefined) {
        return i18n.t(
            'Infants are {{share}} of this element, and older children {{rest}}.',
            {
                share: formatPercent(100 * share),
                rest: formatPercent(100 - 100 * share),
            }
        )
    }
    if (kind === 'succession') {
        return i18n.t('One starts where the other ends.')
    }
    return kind === 'part'
        ? i18n.t('By its name, this is only a part of the count.')
        : null
}

interface Props {
    target: Target
    chosen: NamedItem[]
    onChoose: (choice: Choice) => void
}

export const BestChoices = ({ target, chosen, onChoose }: Props) => {
    const session = useSession()
    const {
        periods,
        settings: { analysisLevel },
    } = useDraft()
    const { value, error, loading, retry } = useAsync(
        useCallback(
            async (signal) => {
                const [choices, levels] = await Promise.all([
                    loadNamedChoices(session.api, periods),
                    loadCountedLevels(session),
                ])
                const isFound = choices.some((one) => one.target === target)
                return loadRanking(session, {
                    choices: isFound ? choices : [],
                    targets: [target],
                    countedTargets: [target],
                    levels: levels.filter(
                        ({ level }) => level <= analysisLevel
                    ),
                    periods,
                    signal,
                })
            },
            [session, periods, analysisLevel, target]
        )
    )
    if (!value) {
        return loading ? (
            <Loading />
        ) : (
            <ErrorNotice error={error} onRetry={retry} />
        )
    }
    const { ranked, year, areas } = value
    const rows = ranked.filter((one) => one.target === target).slice(0, SHOWN)
    const first = periods.years.indexOf(year) * MONTHS_IN_YEAR
    const yardstick = rows.find(({ size }) => size)?.size?.yardstick
    const isChosen = (choice: Choice) =>
        idsOf(choice).sort().join() === idsOf({ items: chosen }).sort().join()

    const columns: (Column<RankedChoice> | undefined)[] = [
        {
            id: 'items',
            title: i18n.t('Suggested'),
            cell: (choice) => (
                <>
                    {choice.items.map(({ id, name }, index) => (
                        <div key={id}>
                            {index > 0 && '+ '}
                            {name}
                        </div>
                    ))}
                    <div className={styles.detail}>{noteOn(choice)}</div>
                    <Warning
                        text={
                            choice.size?.fits === false &&
                            i18n.t('Its size does not fit the other counts.')
                        }
                    />
                </>
            ),
        },
        {
            id: 'total',
            title: i18n.t('Total in {{year}}', {
                year: periods.yearLabel(year),
            }),
            numeric: true,
            cell: ({ months }) =>
                formatNumber(
                    months &&
                        (totalOver(months, {
                            first,
                            last: first + MONTHS_IN_YEAR - 1,
                        }) ||
                            null)
                ),
        },
        yardstick && {
            id: 'ratio',
            title: i18n.t('Ratio to {{name}}', {
                name: indicatorName(yardstick),
            }),
            numeric: true,
            cell: ({ size }) => (size ? formatRatio(size.ratio) : NO_VALUE),
        },
        areas && areas.number > 1
            ? {
                  id: 'reporters',
                  title: i18n.t('With data ({{level}})', {
                      level: areas.levelName,
                  }),
                  numeric: true,
                  cell: ({ reporters }) =>
                      reporters === undefined
                          ? NO_VALUE
                          : `${formatNumber(reporters)} / ${formatNumber(areas.number)}`,
              }
            : undefined,
        {
            id: 'years',
            title: i18n.t('Years'),
            cell: ({ months }) =>
                months ? yearsText(months, periods) : NO_VALUE,
        },
        {
            id: 'actions',
            title: i18n.t('Actions'),
            cell: (choice) =>
                isChosen(choice) ? (
                    i18n.t('Chosen')
                ) : (
                    <Button
                        small
                        aria-label={i18n.t('Choose {{name}}', {
                            name: choice.items
                                .map(({ name }) => name)
                                .join(' + '),
                        })}
                        onClick={() => onChoose(choice)}
                    >
                        {i18n.t('Choose')}
                    </Button>
                ),
        },
    ]
    return (
        <Table
            label={i18n.t('Suggested')}
            columns={columns.flatMap((column) => column ?? [])}
            rows={rows}
            rowKey={(choice) => idsOf(choice).join()}
            empty={i18n.t('No item has a name that fits. Search for it below.')}
        />
    )
}
