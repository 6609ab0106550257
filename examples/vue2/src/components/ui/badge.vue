<template>
  <span class="badge"><slot /></span>
</template>
