import { reviewSubject } from '../../../test/support/review-subject'
import { toDataset } from '../../../tools/country/to-dataset'
import { sampleCountry } from '../../../tools/sample-country/sample-country'
import { periodById } from '../../periods/review-periods'
import { scorecardSection } from '../scorecard/scorecard'
import { groundwork } from './groundwork'
import { buildReview } from './review'

const country = sampleCountry({ today: '2025-08-20', districts: 8 })
const dataset = toDataset(country)

const requestOf = ({ periods }, id) => {
    const period = periodById(periods, id)
    return { unit: 0, year: period.year, period }
}
const scorecardIn = (subject, id) =>
    JSON.stringify(
        scorecardSection(buildReview(subject, requestOf(subject, id)))
    )

test('groundwork for several periods leaves each its own scorecard', () => {
    const ids = ['2024', '2024Q3', '2024Q4']
    const prepared = reviewSubject(dataset, country.settings)
    for (const id of ids) {
        const steps = [...groundwork(prepared, requestOf(prepared, id))]
        expect(steps.length).toBeGreaterThan(8)
    }
    const fresh = ids.map((id) =>
        scorecardIn(reviewSubject(dataset, country.settings), id)
    )
    expect(new Set(fresh).size).toBe(3)
    expect(ids.map((id) => scorecardIn(prepared, id))).toEqual(fresh)
})
