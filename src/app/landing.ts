// What a user sees first. A district's team comes to hold its review, and the national team to analyse.
import { canManage, type User } from '../dhis2/user'
import { SCREEN_IDS, type ScreenId } from '../state/route'

/** Many district accounts may view the whole country, so it is their own org unit that tells. */
const isLocalTeam = (user: User): boolean => {
    const home = [...user.captureRoots, ...user.viewRoots].find(
        ({ id }) => id === user.homeUnitId
    )
    return !canManage(user) && home !== undefined && home.level > 1
}

export const homeScreen = (user: User): ScreenId =>
    isLocalTeam(user) ? 'review' : 'coverage'

const LOCAL_TABS: ScreenId[] = [
    'review',
    'coverage',
    'denominators',
    'data-quality',
    'export',
]

/** A screen that the user cannot act on has a tab only while a link has opened it. */
export const tabsFor = (user: User, open: ScreenId): readonly ScreenId[] =>
    isLocalTeam(user) ? [...new Set([...LOCAL_TABS, open])] : SCREEN_IDS
