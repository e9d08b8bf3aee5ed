// Which stored values DHIS2 lets a user read. That is not what analytics lets them see, and it differs by version.
import { i18n } from '../../language/i18n'
import type { OrgUnit } from '../../method/dataset'
import type { Root } from '../metadata/org-units'
import type { Server } from '../server'
import { hasAuthority, type User } from '../user'
import type { Metadata } from './load-metadata'

export interface Reader {
    user: User
    server: Server
}

export const pathOf = ({ id, ancestorIds }: OrgUnit): string =>
    ['', ...ancestorIds, id].join('/')

export const isWithin = (path: string, roots: Pick<Root, 'id'>[]): boolean =>
    roots.some(({ id }) => path.includes(id))

/** Null for everywhere. */
const readableRoots = ({ user, server }: Reader): Root[] | null => {
    if (server.minorVersion >= 43) {
        return hasAuthority(user, 'ALL') ? null : user.captureRoots
    }
    return user.hasViewUnits ? user.viewRoots : user.captureRoots
}

/** The parts of `roots` whose values the user can read. */
export const readableParts = (
    reader: Reader,
    { defaultCombo }: Metadata,
    roots: Root[]
): Root[] => {
    const readable = defaultCombo.canRead
        ? (readableRoots(reader) ?? roots)
        : []
    return roots.flatMap((root) =>
        isWithin(root.path, readable)
            ? root
            : readable.filter(({ path }) => isWithin(path, [root]))
    )
}

export const defaultOptionMessage = (): string =>
    i18n.t(
        'The category option “default” is not shared with you for data, so DHIS2 hides or refuses these values. Ask an administrator to let everyone capture and view its data, which has to be set in the database.'
    )

/** Why the user cannot read the values under all of these paths. Null if they can. */
export const blindSpot = (
    reader: Reader,
    { defaultCombo }: Metadata,
    paths: string[]
): string | null => {
    // DHIS2 then answers as if there were no values.
    if (!defaultCombo.canRead) {
        return defaultOptionMessage()
    }
    const readable = readableRoots(reader)
    if (!readable || paths.every((path) => isWithin(path, readable))) {
        return null
    }
    return reader.server.minorVersion >= 43
        ? i18n.t(
              'Your account may not read the stored values of all of these org units. Ask an administrator to add them to its data capture org units.'
          )
        : i18n.t(
              'Your account may not read the stored values of all of these org units. Ask an administrator to add them to its data output and analytic org units.'
          )
}
