// The built app has only jStat's core and special functions (tools/release/jstat-parts.ts).
declare module 'jstat' {
    const jStat: {
        /** The quantile of the beta distribution. */
        ibetainv(probability: number, alpha: number, beta: number): number
    }
    export default jStat
}
