package org.sinrlab.engine.algorithm;

/** The class of {@link Message#PLAIN}. */
enum PlainMessage implements Message {
  PLAIN
}
