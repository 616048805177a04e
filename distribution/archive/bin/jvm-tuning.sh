# Read by the launchers. It sets $tuning to options for the JVM, which SINR_JAVA_OPTS can override.

# The parallel collector is the fastest for batch work, unless the user has chosen one.
case "${SINR_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
  *+Use*GC*) tuning= ;;
  *) tuning=-XX:+UseParallelGC ;;
esac
# Less inlining halves the compiler's work. Huge pages speed up scattered reads, where Linux has them.
tuning="$tuning -XX:FreqInlineSize=80"
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r $pages ] && read -r setting <$pages; then
  case $setting in *'[madvise]'*) tuning="$tuning -XX:+UseTransparentHugePages" ;; esac
fi
