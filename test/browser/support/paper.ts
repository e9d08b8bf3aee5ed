/** The sheets that the page takes when it is printed now. */
export const pageCount = async (page) =>
    (await page.pdf({ preferCSSPageSize: true }))
        .toString('latin1')
        .match(/\/Type \/Page\b/g).length
