// One person's browser tab, which publishes as the screen does.
import { loadAccount } from '../../src/dhis2/publishing/account'
import { publicationsOf } from '../../src/dhis2/publishing/history'
import { loadJournal } from '../../src/dhis2/publishing/journal'
import { loadTarget } from '../../src/dhis2/publishing/load-target'
import { randomWord } from '../../src/dhis2/publishing/never-cached'
import { makePlan, wholeYears } from '../../src/dhis2/publishing/plan'
import { neededFor } from '../../src/dhis2/publishing/plan-metadata'
import { carryOn, publish } from '../../src/dhis2/publishing/publish'
import { saveMetadata } from '../../src/dhis2/publishing/save-metadata'

/** `decided` gives the results as they are at each preview. */
export const openTab = ({ api, user, server }, decided) => {
    const publisher = { api, user, server, tab: randomWord() }
    const preview = async ({
        years = wholeYears(decided().analysis),
        answers,
        ...rest
    } = {}) => {
        const journal = await loadJournal(api)
        const target = await loadTarget(api, decided())
        const { metadata } = target
        const periodType = metadata.dataSet?.periodType
        const plan = await makePlan(decided(), {
            ...target,
            periodType,
            years,
            ...rest,
        })
        const wanted = {
            ...neededFor(plan),
            indicators: target.indicators,
            prefix: 'FD',
            writerId: user.id,
            answers,
        }
        return { journal, target, metadata, plan, wanted }
    }
    const prepare = async (options) => {
        const previewed = await preview(options)
        await saveMetadata(publisher, previewed.wanted)
        return previewed
    }
    const confirm = ({ plan, journal }) => publish(publisher, plan, journal)
    const history = async () => publicationsOf(await loadJournal(api))
    const onPublication =
        (action) =>
        async (at = -1) =>
            carryOn(publisher, (await history()).at(at).id, action)
    return {
        publisher,
        preview,
        prepare,
        confirm,
        history,
        publish: async (options) => confirm(await prepare(options)),
        resume: onPublication('publish'),
        undo: onPublication('undo'),
        account: async () => {
            const journal = await loadJournal(api)
            return loadAccount(
                publisher,
                journal,
                publicationsOf(journal).at(-1)
            )
        },
    }
}
