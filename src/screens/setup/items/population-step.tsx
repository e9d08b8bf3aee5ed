import { i18n } from '../../../language/i18n'
import { POPULATIONS } from '../../../method/dataset'
import { within } from '../../../settings/number-checks'
import { Note } from '../../../ui/layout'
import { Section } from '../../../ui/screen'
import { useDraft } from '../draft'
import { DraftNumber } from '../parts/draft-number'
import { ItemTable } from './item-table'
import { UnEstimates } from './un-estimates'

export const PopulationStep = () => {
    const { settings, change } = useDraft()
    const { population } = settings
    const titles = {
        total: i18n.t('Total population'),
        under1: i18n.t('Population under 1 year'),
        liveBirths: i18n.t('Live births'),
    }
    return (
        <>
            <Section
                title={i18n.t(
                    'Which data items hold the projected population?'
                )}
            >
                <Note>
                    {i18n.t(
                        'Optional. With them, you can compare the derived denominators with those in use today.'
                    )}
                </Note>
                <ItemTable
                    isPopulation
                    label={i18n.t('Population')}
                    rows={POPULATIONS.map((id) => ({
                        id,
                        title: titles[id],
                        items: population[id],
                    }))}
                    onChange={({ id }, { items }) =>
                        change({ population: { ...population, [id]: items } })
                    }
                />
                <DraftNumber
                    optional
                    at={['population', 'crudeBirthRate']}
                    label={i18n.t('Crude birth rate per 1,000')}
                    helpText={i18n.t(
                        'Turns the total population into live births, where those are not projected.'
                    )}
                    value={population.crudeBirthRate}
                    problemWith={within(1, 100)}
                    onChange={(crudeBirthRate) =>
                        change({
                            population: { ...population, crudeBirthRate },
                        })
                    }
                />
            </Section>
            <UnEstimates />
        </>
    )
}
