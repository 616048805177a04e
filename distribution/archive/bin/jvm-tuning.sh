# Read by the launchers. It sets $tuning to options for the JVM, which SINR_JAVA_OPTS can override.

# The parallel collector is the fastest for batch work, unless the user has chosen one. It is to
# grow the heap only if collecting takes a tenth of the time, as fresh memory is slow to touch.
case "${SINR_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *+Use*GC*) tuning= ;;
  *) tuning='-XX:+UseParallelGC -XX:GCTimeRatio=9' ;;
esac
# Less inlining halves the compiler's work. Huge pages speed up scattered reads, where Linux has them.
tuning="$tuning -XX:FreqInlineSize=80"
# With this, scripts need no threads on Java 21 and later.
tuning="$tuning --add-exports=java.base/jdk.internal.vm=ALL-UNNAMED"
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $pages ] && read -r setting <$pages; then
  case $setting in *'[madvise]'*) tuning="$tuning -XX:+UseTransparentHugePages" ;; esac
fi
