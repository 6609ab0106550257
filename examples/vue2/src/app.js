import Vue from 'vue'
import '../../style.css'
import App from './App.vue'
import { router } from './router'

// With no marker, the components are registered after the last import.
new Vue({ router, render: (h) => h(App) }).$mount('#app')
