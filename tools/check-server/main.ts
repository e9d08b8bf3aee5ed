// npm run check-server -- --url URL. See docs/install.md.
import { parseArgs } from 'node:util'
import { ApiError, describeError, isLoginExpired } from '../../src/dhis2/errors'
import { connect } from '../connect'
import { checkServer, report } from './check-server'

const CREDENTIALS =
    'Set DHIS2_TOKEN, or DHIS2_USERNAME and DHIS2_PASSWORD, in the environment.'

const readUrl = (): string => {
    const { url = '' } = parseArgs({
        options: { url: { type: 'string' } },
    }).values
    if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
        throw new Error(
            'Give the address of your DHIS2: npm run check-server -- --url https://…'
        )
    }
    const { origin, pathname, username, password } = new URL(url)
    if (username || password) {
        throw new Error(`Leave credentials out of the address. ${CREDENTIALS}`)
    }
    return origin + pathname.replace(/(\/api)?\/*$/, '')
}

const readAuthorization = (): string | undefined => {
    const { DHIS2_TOKEN, DHIS2_USERNAME, DHIS2_PASSWORD = '' } = process.env
    if (DHIS2_TOKEN) {
        return `ApiToken ${DHIS2_TOKEN}`
    }
    const pair = Buffer.from(`${DHIS2_USERNAME}:${DHIS2_PASSWORD}`)
    return DHIS2_USERNAME && `Basic ${pair.toString('base64')}`
}

const main = async () => {
    const url = readUrl()
    const authorization = readAuthorization()
    const { get } = await connect(url, {
        headers: authorization ? { Authorization: authorization } : {},
    })
    const statusSignedOut = async (headers: Record<string, string>) => {
        const signal = AbortSignal.timeout(60_000)
        const reply = await fetch(`${url}/api/me`, {
            headers,
            redirect: 'manual',
            signal,
        })
        await reply.body?.cancel()
        return reply.status
    }
    const findings = await checkServer({
        get,
        ...(authorization && { statusSignedOut }),
    })
    console.log(report(findings))
    process.exitCode = findings.some(({ outcome }) => outcome === 'differs')
        ? 1
        : 0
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
