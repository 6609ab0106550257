<template>
  <ui-card title="Your account">Every view in <code>@connected</code> is behind the guard.</ui-card>
</template>
