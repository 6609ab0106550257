<template>
  <header>
    <strong>Shop</strong>
    <nav>
      <router-link to="/">Home</router-link>
      <router-link to="/admin">Admin</router-link>
    </nav>
  </header>
  <main><slot /></main>
</template>
