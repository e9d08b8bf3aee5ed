import { Connected } from '../state/connected'
import { isInOldDashboard, OldDashboardNotice } from './old-dashboard'
import { Shell } from './shell'

const App = () => (
    <Connected>
        {isInOldDashboard() ? <OldDashboardNotice /> : <Shell />}
    </Connected>
)

// The platform takes an entry point's default export.
export default App
