// The address and credentials of a real DHIS2, as commands take them.
export const CREDENTIALS =
    'Set DHIS2_TOKEN, or DHIS2_USERNAME and DHIS2_PASSWORD, in the environment.'

/** `script` is the npm script that was given the address. */
export const readUrl = (url: string | undefined, script: string): string => {
    if (!url || !/^https?:\/\//.test(url) || !URL.canParse(url)) {
        throw new Error(
            `Give the address of your DHIS2: npm run ${script} -- --url https://…`
        )
    }
    const { origin, pathname, username, password } = new URL(url)
    if (username || password) {
        throw new Error(`Leave credentials out of the address. ${CREDENTIALS}`)
    }
    return origin + pathname.replace(/(\/api)?\/*$/, '')
}

export const basicAuthorization = (username: string, password: string) =>
    `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`

export const readAuthorization = (): string | undefined => {
    const { DHIS2_TOKEN, DHIS2_USERNAME, DHIS2_PASSWORD = '' } = process.env
    if (DHIS2_TOKEN) {
        return `ApiToken ${DHIS2_TOKEN}`
    }
    return DHIS2_USERNAME
        ? basicAuthorization(DHIS2_USERNAME, DHIS2_PASSWORD)
        : undefined
}

/** Asks for `/api/me` without credentials. */
export const statusSignedOutAt =
    (url: string) =>
    async (headers: Record<string, string>): Promise<number> => {
        const signal = AbortSignal.timeout(60_000)
        const reply = await fetch(`${url}/api/me`, {
            headers,
            redirect: 'manual',
            signal,
        })
        await reply.body?.cancel()
        return reply.status
    }
