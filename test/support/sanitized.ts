// This process has the sanitizer's runtime by now. Of its children, only those that run the addon are to get it.
process.env.LD_PRELOAD = "";
