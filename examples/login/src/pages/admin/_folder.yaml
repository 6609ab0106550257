# For every page in this folder and below.
meta:
  layout: admin
  middleware: auth
  title: Back office
