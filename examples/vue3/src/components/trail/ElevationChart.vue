<template>
  <svg viewBox="0 0 200 50" width="400" role="img" aria-label="Elevation of the ridge trail">
    <polyline points="0,45 40,30 70,35 120,5 160,25 200,20" fill="none" stroke="currentColor" />
  </svg>
</template>
