// The fixture is the sessionStorage of the first release, key by key.
import { decisionDrafts } from '../src/screens/decide/decision-draft'
import {
    itemDraftId,
    itemDrafts,
} from '../src/screens/review/meeting/item-draft'
import { keptEdits } from '../src/screens/setup/kept-edits'
import { blankItem } from '../src/settings/meeting-record'
import { readSettings } from '../src/settings/read'
import { keepTrial, recallTrial } from '../src/state/trial'
import stored from './fixtures/formats/browser-drafts-1.json'
import decision from './fixtures/formats/decision-1.json'
import storedSettings from './fixtures/formats/settings-1.json'

const PREFIX = 'facility-denominators-'
const saved = readSettings(storedSettings)

Object.entries(stored).forEach(([key, text]) =>
    sessionStorage.setItem(key, text)
)

/** Stores a damaged copy of a draft, for another user. */
const damage = (kind, userId, [good, bad]) => {
    const text = stored[`${PREFIX}${kind}-${userId}`]
    expect(text).toContain(good)
    sessionStorage.setItem(
        `${PREFIX}${kind}-${bad}`,
        text.replaceAll(good, bad)
    )
    return bad
}

test('a stored trial opens on top of what was saved since', () => {
    const since = { ...saved, rates: { ...saved.rates, stillbirths: 0.011 } }
    expect(recallTrial('UserTrial01', since)).toEqual({
        ...saved,
        rates: { ...since.rates, pregnancyLoss: 0.07 },
        uncertainty: { ...saved.uncertainty, designEffect: 3 },
    })
    expect(recallTrial('UserTrial01', null)).toBeNull()
})

test('a stored trial of a first run opens whole', () => {
    expect(recallTrial('UserFirst01', null)).toEqual(saved)
})

test('a stored trial of the cleaning of format 1 keeps its rule', () => {
    const { cleaning } = storedSettings
    sessionStorage.setItem(
        `${PREFIX}trial-bob`,
        JSON.stringify({
            base: { cleaning },
            trial: { cleaning: { ...cleaning, defaultK: 0.4 } },
        })
    )
    expect(recallTrial('bob', saved).cleaning).toEqual({
        ...saved.cleaning,
        rule: 'countdown',
        defaultK: 0.4,
    })
})

test('a trial is stored as its changed parts, and forgotten when it ends', () => {
    const trial = { ...saved, analysisLevel: 2 }
    keepTrial('ann', trial, saved)
    expect(sessionStorage.getItem(`${PREFIX}trial-ann`)).toBe(
        '{"base":{"analysisLevel":3},"trial":{"analysisLevel":2}}'
    )
    expect(recallTrial('ann', saved)).toEqual(trial)
    keepTrial('ann', null, saved)
    expect(recallTrial('ann', saved)).toBeNull()
})

test("Setup's stored edits open, with what was half made", () => {
    const kRange = { low: 0.6, high: 0.5 }
    expect(keptEdits.recall('UserEdits01')).toEqual({
        base: saved,
        settings: { ...saved, uncertainty: { ...saved.uncertainty, kRange } },
        invalid: [{ at: ['rates', 'stillbirths'], text: 'deux' }],
        areas: [{ areaName: 'Plateau', orgUnitIds: ['OrgUnit0003'] }],
    })
})

test('a stored draft of a decision opens', () => {
    expect(decisionDrafts.recall('UserDecide1')).toEqual({
        sources: decision.sources,
        exceptions: decision.exceptions,
        reason: 'À discuter',
    })
})

test('damaged drafts are ignored', () => {
    const rate = damage('trial', 'UserTrial01', [':0.07', ':7'])
    expect(recallTrial(rate, saved)).toBeNull()
    const year = damage('edits', 'UserEdits01', [':2024', ':2024000000'])
    expect(keptEdits.recall(year)).toBeNull()
    const source = damage('decision', 'UserDecide1', ['"un"', '"census"'])
    expect(decisionDrafts.recall(source)).toBeNull()
})

test('a stored draft of a new action opens for its user, org unit and year', () => {
    sessionStorage.setItem(
        `${PREFIX}review-item-ann-OrgUnit0001-action-2024`,
        '{"item":{"id":"1-2","kind":"action","year":2024,"text":"","who":"","due":null,"done":false},"isNew":true,"edits":{"who":"Awa"}}'
    )
    const editsOf = (userId, unitId, year) =>
        itemDrafts.recall(
            itemDraftId(userId, unitId, {
                item: blankItem('action', { year, period: null }),
                isNew: true,
                edits: {},
            })
        )?.edits
    expect(editsOf('ann', 'OrgUnit0001', 2024)).toEqual({ who: 'Awa' })
    expect(editsOf('bob', 'OrgUnit0001', 2024)).toBeUndefined()
    expect(editsOf('ann', 'OrgUnit0002', 2024)).toBeUndefined()
    expect(editsOf('ann', 'OrgUnit0001', 2023)).toBeUndefined()
})
