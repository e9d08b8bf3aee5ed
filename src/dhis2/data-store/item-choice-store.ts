import { readItemChoice, type ItemChoice } from '../../settings/item-choice'
import type { Api } from '../api'
import { revisionStore, type RevisionStore } from './revisions'

export const itemChoiceStore = (
    api: Api,
    itemId: string
): RevisionStore<ItemChoice> =>
    revisionStore(api, { kind: `dashboard-${itemId}`, read: readItemChoice })
