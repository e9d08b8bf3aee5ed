import {
    checkServer,
    exitCodeOf,
    report,
} from '../../tools/check-server/check-server'
import { connect } from '../../tools/connect'
import {
    basicAuthorization,
    statusSignedOutAt,
} from '../../tools/server-access'
import { admin, expect, loaded, test } from './support/test'

test('check-server finds no difference', async () => {
    const { username, password } = loaded.districtUser
    const { get } = await connect(admin.url, {
        headers: { Authorization: basicAuthorization(username, password) },
    })
    const findings = await checkServer({
        get,
        statusSignedOut: statusSignedOutAt(admin.url),
    })
    expect(findings.filter(({ outcome }) => outcome === 'differs')).toEqual([])
    expect(exitCodeOf(findings), report(findings)).toBe(0)
})
