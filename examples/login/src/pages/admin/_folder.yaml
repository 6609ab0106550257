# For every page in this folder and below.
meta:
  layout: admin
  middleware: auth
  keepAlive: true
  title: Back office
