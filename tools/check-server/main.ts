// npm run check-server -- --url URL. See docs/install.md.
import { parseArgs } from 'node:util'
import { ApiError, describeError, isLoginExpired } from '../../src/dhis2/errors'
import { connect } from '../connect'
import {
    CREDENTIALS,
    readAuthorization,
    readUrl,
    statusSignedOutAt,
} from '../server-access'
import { checkServer, exitCodeOf, report } from './check-server'

const main = async () => {
    const { values } = parseArgs({ options: { url: { type: 'string' } } })
    const url = readUrl(values.url, 'check-server')
    const authorization = readAuthorization()
    const { get } = await connect(url, {
        headers: authorization ? { Authorization: authorization } : {},
    })
    const findings = await checkServer({
        get,
        ...(authorization && { statusSignedOut: statusSignedOutAt(url) }),
    })
    console.log(report(findings))
    process.exitCode = exitCodeOf(findings)
}

main().catch((error: Error) => {
    const message =
        error instanceof ApiError ? describeError(error) : error.message
    console.error(
        isLoginExpired(error)
            ? `DHIS2 did not accept the login. ${CREDENTIALS}`
            : message
    )
    process.exitCode = 2
})
