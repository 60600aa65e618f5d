package org.spinwalk.cli;

import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.FrameworkUtil;

/** The headless Eclipse application. */
public final class BatchApplication implements IApplication {
    /** The start script puts this before every argument, so that Equinox takes none for its own. */
    private static final String PREFIX = ":";

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .map(argument -> argument.startsWith(PREFIX) ? argument.substring(1) : argument)
                .toArray(String[]::new);

        return SpinwalkCommand.run(
                FrameworkUtil.getBundle(BatchApplication.class).getBundleContext(), arguments);
    }

    @Override
    public void stop() {
        // Results are written atomically, so a run may end at any moment.
    }
}
