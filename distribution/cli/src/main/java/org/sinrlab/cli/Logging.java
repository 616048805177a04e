package org.sinrlab.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends log lines to standard error. Set up in code, because parsing XML would slow every start.
 * Details are logged at the level TRACE, because Logback without this class prints DEBUG on
 * standard output, which would spoil that of a program that uses our jars as a library.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  static void showDetails() {
    if (LoggerFactory.getLogger("org.sinrlab") instanceof ch.qos.logback.classic.Logger logger) {
      logger.setLevel(Level.TRACE);
    }
  }

  @Override
  public ExecutionStatus configure(LoggerContext context) {
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            String level =
                event
                    .getLevel()
                    .toString()
                    .toLowerCase(Locale.ROOT)
                    .replace("warn", "warning")
                    .replace("trace", "debug");
            System.err.println(level + ": " + event.getFormattedMessage());
          }
        };
    appender.setContext(context);
    appender.start();
    context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.WARN);
    context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
