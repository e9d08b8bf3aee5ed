// A dataset with all that a review asks of the app's results.
import { analyse } from '../../src/method/analyse'
import { periodsOf } from '../../src/periods/periods'

/** Its today is in the month after the dataset's last finished one. */
export const reviewSubject = (dataset, settings, options = {}) => {
    const { years, finishedMonths } = dataset
    const finished = finishedMonths.at(-1)
    const now = {
        year: years.at(-1) + Math.floor(finished / 12),
        month: (finished % 12) + 1,
    }
    const calendar = {
        today: '',
        analyticsRun: null,
        monthOf: () => now,
        monthName: (month) => `M${month}`,
    }
    return {
        dataset,
        settings,
        analysis: analyse(dataset, settings, options),
        periods: periodsOf(calendar, {
            firstYear: years[0],
            lastYear: years.at(-1),
            startMonth: 1,
        }),
    }
}
