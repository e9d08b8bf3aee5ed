import { shortMonths } from './monitoring-chart'

test('short months stay apart', () => {
    expect(
        shortMonths(['mai 2026', 'juin 2026', 'juillet 2026', 'octobre 2026'])
    ).toEqual(['mai', 'juin', 'juil', 'oct'])
    expect(shortMonths(['Ashadh 2082', 'Ashwin 2082'])).toEqual([
        'Asha',
        'Ashw',
    ])
})
