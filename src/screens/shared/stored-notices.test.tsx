import { Provider } from '@dhis2/app-runtime'
import { act, fireEvent, render, screen } from '@testing-library/react'
import stored from '../../../test/fixtures/formats/settings-1.json'
import {
    RevisionConflict,
    settingsStore,
} from '../../dhis2/data-store/revisions'
import { readSettings } from '../../settings/read'
import { SessionProvider } from '../../state/session'
import { StoredProvider, useStored } from '../../state/stored'
import { TrialNotice } from './stored-notices'

jest.mock('../../dhis2/data-store/revisions', () => ({
    ...jest.requireActual('../../dhis2/data-store/revisions'),
    settingsStore: jest.fn(),
}))

const first = readSettings(stored)
const withLoss = (pregnancyLoss) => ({
    ...first,
    rates: { ...first.rates, pregnancyLoss },
})
const CLASH = /Other values were given to Rates/

let revisions
let user
const add = (value) => {
    revisions.push({
        number: revisions.length + 1,
        savedBy: { name: 'Awa' },
        value,
    })
    return revisions.at(-1)
}
beforeEach(() => {
    user = { id: expect.getState().currentTestName, authorities: ['ALL'] }
    revisions = []
    add(withLoss(0.03))
    settingsStore.mockReturnValue({
        save: async (value, { after }) => {
            if (after !== revisions.length) {
                throw new RevisionConflict(revisions.at(-1))
            }
            return add(value)
        },
    })
})

const Try = ({ settings }) => {
    const { tryOut } = useStored()
    return <button onClick={() => tryOut(settings)}>Try</button>
}

/** Opens the app, or reloads it. */
let page
const open = (trial = withLoss(0.07)) => {
    page?.unmount()
    page = render(
        <Provider config={{ baseUrl: '..', apiVersion: 42 }}>
            <SessionProvider value={{ user, levels: [] }}>
                <StoredProvider
                    initial={{
                        settings: {
                            revision: revisions.at(-1),
                            unreadable: null,
                        },
                        decision: { revision: null, unreadable: null },
                    }}
                >
                    <Try settings={trial} />
                    <TrialNotice />
                </StoredProvider>
            </SessionProvider>
        </Provider>
    )
}
const press = async (...labels) => {
    for (const label of labels) {
        await act(async () => fireEvent.click(screen.getByText(label)))
    }
}

test('a save first lists all that it changes, and writes nothing unless the user agrees', async () => {
    open({ ...withLoss(0.07), cleaning: { ...first.cleaning, enabled: false } })
    await press('Try', 'Save trial for everyone')
    expect(
        screen.getAllByRole('listitem').map((item) => item.textContent)
    ).toEqual([
        'Pregnancy loss (per 1,000) – from 30 to 70',
        'Clean the counts – from Yes to No',
    ])
    await press('Cancel')
    expect(revisions).toHaveLength(1)
    expect(screen.queryByRole('alert')).toBeNull()
    await press('Save trial for everyone', 'Save these changes')
    expect(revisions[1].value.cleaning.enabled).toBe(false)
})

test('a clash met on saving outlives a reload, until the trial is saved', async () => {
    open()
    add(withLoss(0.05))
    await press('Try', 'Save trial for everyone', 'Save these changes')
    expect(revisions).toHaveLength(2)
    open()
    expect(screen.getByText(CLASH)).toBeVisible()
    await press('Save trial for everyone')
    expect(screen.getByRole('dialog')).toHaveTextContent('from 50 to 70')
    await press('Save these changes')
    expect(screen.queryByText(CLASH)).toBeNull()
})

test('a clash that a reload brings is told, outlives the next, and ends with the trial', async () => {
    open()
    await press('Try')
    add(withLoss(0.05))
    open()
    open()
    expect(screen.getByText(CLASH)).toBeVisible()
    await press('End trial', 'Try')
    expect(screen.queryByText(CLASH)).toBeNull()
})

test("a colleague's save of something else is no clash", async () => {
    open()
    await press('Try')
    add({ ...withLoss(0.03), targets: { penta3: 42 } })
    open()
    expect(screen.getByText('End trial')).toBeVisible()
    expect(screen.queryByText(/Other values/)).toBeNull()
})
